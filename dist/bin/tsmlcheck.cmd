@echo off
rem Runs the tsmlcheck command line. docs\command-line.md lists the variables that it reads.
rem There are no blocks in brackets, since a path such as "Program Files (x86)" would end them.
setlocal EnableExtensions DisableDelayedExpansion

set "MAIN=io.github.tsmlcheck.cli.Main"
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

set "SETS=%LIB_DIR%\..\bin\java-options.txt"
if not exist "%SETS%" goto noOptions
set "OPTIONS="
call :addOptions always
call :unlessUserSets "MaxRAMPercentage MaxRAMFraction" memory
call :unlessUserSets "+Use[A-Za-z0-9]*GC" collector

rem A server runs long enough for Java's defaults.
set "AMOUNT=defaults"
if "%~1"=="serve" goto start
if "%~1"=="lsp" goto start
set "AMOUNT=little"
if "%~1"=="validate" goto nextArgument
if "%~1"=="init" goto nextArgument
if "%~1"=="fix" goto nextArgument
if "%~1"=="convert" goto nextArgument
goto start

rem Each argument is weighed on its own. A pipe or a folder may hold any amount.
:nextArgument
shift /1
if "%~1"=="" goto start
if "%~1"=="-" set "AMOUNT=much"
if exist "%~1\" set "AMOUNT=much"
if "%AMOUNT%"=="much" goto start
if "%~z1"=="" goto nextArgument
if %~z1 GTR 1000000 set "AMOUNT=some"
if %~z1 GTR 20000000 set "AMOUNT=much"
if /i "%~x1"==".zip" if %~z1 GTR 1000000 set "AMOUNT=much"
if /i "%~x1"==".gz" if %~z1 GTR 1000000 set "AMOUNT=much"
goto nextArgument

:start
call :addOptions %AMOUNT%
rem A Java that cannot start ends with the status 1, which would mean "invalid". So it is tried first.
"%JAVA_EXE%" %OPTIONS% %JAVA_OPTS% -cp "%LIB_DIR%\*" --dry-run %MAIN% <nul >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto cannotStart
"%JAVA_EXE%" %OPTIONS% %JAVA_OPTS% -cp "%LIB_DIR%\*" %MAIN% %*
exit /b %ERRORLEVEL%

:unlessUserSets
set | findstr /b /i "JAVA_OPTS= JDK_JAVA_OPTIONS= JAVA_TOOL_OPTIONS= _JAVA_OPTIONS=" | findstr /r "%~1" >nul
if errorlevel 1 call :addOptions %2
exit /b

:addOptions
for /f "usebackq eol=# tokens=1*" %%A in ("%SETS%") do if "%%A"=="%1" call :append "%%B"
exit /b

:append
set "OPTIONS=%OPTIONS% %~1"
exit /b

:cannotStart
echo tsmlcheck: Java cannot start; check JAVA_OPTS and the limits on memory. It said:>&2
"%JAVA_EXE%" %OPTIONS% %JAVA_OPTS% -cp "%LIB_DIR%\*" --dry-run %MAIN% <nul >&2
exit /b 2

:noOptions
echo tsmlcheck: "%SETS%" is missing; unpack the archive again.>&2
exit /b 2

:noJar
echo tsmlcheck: There is no tsmlcheck jar in "%LIB_DIR%"; keep the archive's bin and lib folders together.>&2
exit /b 2

:noJava
echo tsmlcheck: tsmlcheck needs Java 17 or later: install it, or set JAVA_HOME to it.>&2
exit /b 2
