@echo off
rem Runs Sojourn from its source tree, first building what the command needs if that is missing or out of date.
setlocal
set "SOJOURN_ROOT=%~dp0"
set "SOJOURN_MODULE=cli"
if "%~1"=="desktop" if not "%~2"=="--help" if not "%~2"=="-h" set "SOJOURN_MODULE=workbench"
powershell -NoProfile -ExecutionPolicy Bypass -File "%SOJOURN_ROOT%src\launcher\build.ps1" %SOJOURN_MODULE% <nul 1>&2
if errorlevel 1 exit /b 1
if "%SOJOURN_MODULE%"=="cli" "%SOJOURN_ROOT%target\launcher\cli\sojourn.cmd" %*
"%SOJOURN_ROOT%modules\workbench\target\sojourn\bin\sojourn64.exe" %2 %3 %4 %5 %6 %7 %8 %9
