@echo off
rem Runs the Sojourn command line on Java 11 or later. SOJOURN_OPTS and JAVA_OPTS add or override JVM options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:MaxRAMPercentage=70 -Djava.awt.headless=true %JAVA_OPTS% %SOJOURN_OPTS% -jar "%~dp0lib\sojourn-cli.jar" %*
exit /b %ERRORLEVEL%
