graph [
  Creator "Topology Zoo Toolset"
  node [ id 0 label "Oban &amp; Mull" Longitude -5.47 Latitude 56.41 Internal 1 ]
  node [ id 1 label "Skye" Longitude -6.19 Latitude 57.41 Internal 1 ]
  node [ id 2 label "Skye" Longitude -5.71 Latitude 57.28 ]
  node [ id 3 label "None" hyperedge 1 ]
  edge [ source 0 target 1 LinkSpeed "10" LinkSpeedUnits "G" LinkSpeedRaw 10000000000.0 id "e0" ]
  edge [ source 1 target 0 LinkSpeed "2.5" LinkSpeedUnits "G" ]
  edge [ source 1 target 2 LinkLabel "45 Mbps DS-3" LinkStatus "Planned" ]
  edge [ source 2 target 3 LinkLabel "10GEx4" LinkSpeedRaw 10000000000.0 ]
  edge [ source 3 target 0 LinkLabel "less than 100 Mbps" LinkSpeedRaw 100000000.0 ]
  edge [ source 3 target 3 LinkLabel "Yellow" ]
]
