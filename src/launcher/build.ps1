# For sojourn.cmd: builds modules/cli or modules/workbench if it is missing or older than its sources.
param([string] $Module)
$ErrorActionPreference = 'Stop'
Set-Location -LiteralPath "$PSScriptRoot\..\.."
$state = 'target\launcher'
$stamp = "$state\$Module.built"

function Test-Fresh {
    if (-not (Test-Path $stamp)) { return $false }
    $built = (Get-Item $stamp).LastWriteTime
    $sources = Get-Item pom.xml, .mvn, src\samples, nbm\pom.xml, nbm\src, branding\pom.xml, branding\src,
        modules\*\pom.xml, modules\*\src\main -Force
    $all = $sources + ($sources | Where-Object PSIsContainer | Get-ChildItem -Recurse)
    -not ($all | Where-Object LastWriteTime -gt $built)
}

if (Test-Fresh) { exit 0 }
$lock = New-Object Threading.Mutex($false, 'SojournBuild')
try { [void] $lock.WaitOne() } catch [Threading.AbandonedMutexException] { }
if (Test-Fresh) { exit 0 }

'Building Sojourn; this happens once after each change to its source...'
$started = Get-Date
mvn -B -q -pl "modules/$Module" -am '-Dmaven.test.skip' '-Dassembly.skipAssembly' package
if ($LASTEXITCODE) { exit 1 }
if ($Module -eq 'cli') {
    if (Test-Path "$state\cli") { Remove-Item "$state\cli" -Recurse -Force }
    [void] (New-Item "$state\cli" -ItemType Directory -Force)
    Copy-Item modules\cli\target\lib, modules\cli\src\main\dist\sojourn.cmd "$state\cli" -Recurse
    Copy-Item modules\cli\target\sojourn-cli.jar "$state\cli\lib"
}
(New-Item $stamp -ItemType File -Force).LastWriteTime = $started
