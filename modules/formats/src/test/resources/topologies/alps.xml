<?xml version="1.0" encoding="ISO-8859-1"?>
<network xmlns="http://sndlib.zib.de/network" version="1.0">
 <networkStructure>
  <nodes coordinatesType="pixel">
   <node id="Bern"><coordinates><x>7.5</x><y>47</y></coordinates></node>
   <node id="Graz"><coordinates><x>15</x><y>48</y></coordinates></node>
  </nodes>
  <links>
   <link id="A"><source>Bern</source><target>Graz</target>
    <preInstalledModule><capacity>40.0</capacity><cost>0.0</cost></preInstalledModule></link>
   <link id="B"><source>Graz</source><target>Bern</target>
    <additionalModules><addModule><capacity>155.0</capacity><cost>3.0</cost></addModule></additionalModules></link>
  </links>
 </networkStructure>
 <demands>
  <demand id="D"><source>Bern</source><target>Graz</target><demandValue> 2.5 </demandValue></demand>
 </demands>
</network>
