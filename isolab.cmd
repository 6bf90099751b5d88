@echo off
rem Builds Isolab when its sources are newer than its jar, then runs it. JAVA_OPTS is passed to Java.
setlocal EnableExtensions DisableDelayedExpansion
set "ISOLAB_ROOT=%~dp0"
set "TARGET=%ISOLAB_ROOT%src\target"
set "JAR=%TARGET%\isolab.jar"

if not defined JAVA_HOME goto find_version
set "JAVA_HOME=%JAVA_HOME:"=%"
if not exist "%JAVA_HOME%\bin\java.exe" goto no_java
set "PATH=%JAVA_HOME%\bin;%PATH%"

:find_version
where /q java.exe || goto no_java
rem This prints four words, the last the version, without the cost of starting Java.
set "VERSION=0"
for /f "tokens=4" %%v in ('java.exe -fullversion 2^>^&1') do set "VERSION=%%~v"
for /f "delims=.+-" %%m in ("%VERSION%") do set "MAJOR=%%m"
if %MAJOR% lss 17 goto no_java
set "ARCHIVE=%TARGET%\classes-%VERSION%.jsa"

call :check_jar
if "%JAR_IS%"=="fresh" if exist "%ARCHIVE%" goto run
if not exist "%TARGET%" mkdir "%TARGET%"
set "PROBE=%TARGET%\probe-%RANDOM%.txt"
2>nul (>"%PROBE%" type nul)
if not exist "%PROBE%" goto read_only
del "%PROBE%" 2>nul

rem Windows lets one process at a time hold the lock file open, and frees it when that process ends.
rem Handle 8 keeps standard error for the build, while the complaint about a held lock is dropped.
:lock
set "STATUS="
8>&2 2>nul (9>"%TARGET%\build.lock.txt" 2>&8 call :prepare)
if "%STATUS%"=="ready" goto run
if "%STATUS%"=="no_maven" goto no_maven
if "%STATUS%"=="failed" goto failed
powershell -NoProfile -NonInteractive -Command "Start-Sleep 1" <nul
goto lock

:read_only
if not "%JAR_IS%"=="fresh" goto failed

:run
set "SHARING="
for %%a in ("%ARCHIVE%") do if not "%%~za"=="" if not "%%~za"=="0" set SHARING="-XX:SharedArchiveFile=%ARCHIVE%" -Xlog:disable
rem JavaFX 21 uses sun.misc.Unsafe, of which Java 24 and later warn.
set "UNSAFE="
if %MAJOR% geq 24 set "UNSAFE=--sun-misc-unsafe-memory-access=allow"
java.exe %UNSAFE% %SHARING% "@%ISOLAB_ROOT%assets\java.options" "-Disolab.launcher=%ISOLAB_ROOT%isolab.cmd" %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

rem Only the code 3 means a newer source, so that where PowerShell is barred the jar is not built on every start.
rem An archive that is older than the jar is void, and is removed.
:check_jar
set "JAR_IS=stale"
if not exist "%JAR%" exit /b 0
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:ISOLAB_ROOT; $built = (Get-Item src\target\isolab.jar).LastWriteTimeUtc; Get-ChildItem src\target\*.jsa | Where-Object { $_.LastWriteTimeUtc -lt $built } | Remove-Item -Force; $all = @(Get-Item pom.xml, LICENSE, NOTICES.txt, src\pom.xml, shaders-free-renderer\pom.xml) + @(Get-ChildItem -Recurse src\main, shaders-free-renderer\src\main, labs, assets); if ($all.Where({ $_.LastWriteTimeUtc -gt $built })) { exit 3 }" <nul >nul 2>&1
if not "%ERRORLEVEL%"=="3" set "JAR_IS=fresh"
exit /b 0

rem Another start may have done the work while this one waited for the lock.
:prepare
set "STATUS=ready"
call :check_jar
if "%JAR_IS%"=="stale" call :build
if not "%STATUS%"=="ready" exit /b 0
rem Archives the classes that the commands and the window load. An empty archive marks a Java that cannot.
if not exist "%ARCHIVE%" java.exe -XX:TieredStopAtLevel=1 -cp "%JAR%" org.isolab.launch.ClassArchive "%ARCHIVE%" "%TARGET%\openjfx-monocle.jar" <nul >nul 2>&1
if not exist "%ARCHIVE%" type nul >"%ARCHIVE%"
exit /b 0

:build
where /q mvn || (set "STATUS=no_maven" & exit /b 0)
>&2 echo Building Isolab...
del /f /q "%JAR%" "%TARGET%\*.jsa" >nul 2>&1
rmdir /s /q "%TARGET%\lib" "%TARGET%\classes\labs" "%TARGET%\classes\assets" 2>nul
pushd "%ISOLAB_ROOT%"
call mvn -B -q "-Dmaven.test.skip=true" package <nul >"%TARGET%\build.log" 2>&1
if errorlevel 1 set "STATUS=failed"
popd
exit /b 0

:no_java
>&2 echo isolab: Java 17 or later was not found. Install a JDK, and check JAVA_HOME.
exit /b 1

:no_maven
>&2 echo isolab: Maven was not found. Install Maven 3.6.3 or later; it builds Isolab on the first start.
exit /b 1

:failed
if exist "%TARGET%\build.log" type "%TARGET%\build.log" >&2
>&2 echo isolab: the build failed. It needs a JDK, the right to write in this folder, and no open window of Isolab.
exit /b 1
