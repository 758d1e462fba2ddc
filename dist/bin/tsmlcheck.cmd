@echo off
rem Runs the tsmlcheck command line. docs\command-line.md lists the variables that it reads.
rem There are no blocks in brackets, since a path such as "Program Files (x86)" would end them.
setlocal EnableExtensions DisableDelayedExpansion

set "SELF=%~f0"
if exist "%~dp0..\lib\tsmlcheck-*.jar" goto findJava
rem Perhaps this is a symbolic link: dir shows its target in square brackets.
for /f "tokens=2 delims=[]" %%T in ('dir /a:l "%~f0" 2^>nul ^| findstr /c:"SYMLINK"') do set "SELF=%%T"

:findJava
pushd "%~dp0"
for %%S in ("%SELF%") do set "LIB_DIR=%%~dpS..\lib"
popd
if not exist "%LIB_DIR%\tsmlcheck-*.jar" goto noJar

set "JAVA_EXE="
for %%J in (java.exe) do set "JAVA_EXE=%%~$PATH:J"
if defined JAVA_HOME set "JAVA_EXE=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%JAVA_EXE%" goto noJava
"%JAVA_EXE%" -version 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
if errorlevel 1 goto noJava

rem Java's own notices go to standard output unless it is told otherwise, and would corrupt a report.
"%JAVA_EXE%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:MaxRAMPercentage=50 %JAVA_OPTS% -cp "%LIB_DIR%\*" io.github.tsmlcheck.cli.Main %*
exit /b %ERRORLEVEL%

:noJar
echo tsmlcheck: There is no tsmlcheck jar in "%LIB_DIR%"; keep the archive's bin and lib folders together.>&2
exit /b 2

:noJava
echo tsmlcheck: tsmlcheck needs Java 17 or later: install it, or set JAVA_HOME to it.>&2
exit /b 2
