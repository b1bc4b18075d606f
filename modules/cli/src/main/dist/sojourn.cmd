@echo off
rem Runs the Sojourn command line on Java 11 or later. SOJOURN_OPTS and JAVA_OPTS add or override JVM options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem Sojourn prints UTF-8, which the console shows only under code page 65001.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "CODE_PAGE=%%p"
if defined CODE_PAGE chcp 65001 <nul >nul
"%JAVA%" -XX:MaxRAMPercentage=70 -Djava.awt.headless=true %JAVA_OPTS% %SOJOURN_OPTS% -jar "%~dp0lib\sojourn-cli.jar" %*
set "STATUS=%ERRORLEVEL%"
if defined CODE_PAGE chcp %CODE_PAGE% <nul >nul
if "%STATUS%"=="9009" echo sojourn: Java was not found. Install Java 11 or later, or point JAVA_HOME at it.>&2
exit /b %STATUS%
