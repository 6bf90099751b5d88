@echo off
rem Builds Isolab when its sources are newer than its jar, then runs it. JAVA_OPTS is passed to Java.
setlocal
set "ISOLAB_ROOT=%~dp0"
set "TARGET=%ISOLAB_ROOT%src\target"
set "JAR=%TARGET%\isolab.jar"
set "ARCHIVE=%TARGET%\classes.jsa"

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%JAVA%" goto no_java) else (where /q java || goto no_java)
if not exist "%TARGET%" mkdir "%TARGET%" || goto failed

rem Windows lets one process at a time hold the lock file open, and frees it when that process ends.
:lock
set "STATUS="
2>nul (9>"%TARGET%\build.lock.txt" call :prepare)
if not defined STATUS (
    if not exist "%TARGET%\build.lock.txt" goto failed
    powershell -NoProfile -Command "Start-Sleep 1" <nul
    goto lock
)
if "%STATUS%"=="no_maven" goto no_maven
if "%STATUS%"=="failed" goto failed

set "SHARING="
if exist "%ARCHIVE%" set SHARING="-XX:SharedArchiveFile=%ARCHIVE%" -Xlog:disable
rem JavaFX 21 uses sun.misc.Unsafe, of which Java 24 and later warn.
"%JAVA%" "@%ISOLAB_ROOT%\assets\java.options" %JAVA_OPTS% %SHARING% -Dsun.misc.unsafe.memory.access=allow -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:prepare
set "STATUS=ready"
if not exist "%JAR%" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:ISOLAB_ROOT; $built = (Get-Item src\target\isolab.jar).LastWriteTimeUtc; $all = @(Get-Item pom.xml, src\pom.xml, shaders-free-renderer\pom.xml) + @(Get-ChildItem -Recurse src\main, shaders-free-renderer\src\main, labs, assets); if ($all.Where({ $_.LastWriteTimeUtc -gt $built })) { exit 1 }" <nul
if not errorlevel 1 exit /b 0
:build
where /q mvn || (set "STATUS=no_maven" & exit /b 0)
echo Building Isolab...>con
del /f /q "%JAR%" "%ARCHIVE%"
pushd "%ISOLAB_ROOT%"
call mvn -B -q -Dmaven.test.skip=true package <nul >"%TARGET%\build.log" 2>&1
if errorlevel 1 set "STATUS=failed"
popd
if "%STATUS%"=="failed" exit /b 0
rem Records the classes that a render loads, which shortens every later start.
>"%TARGET%\archive.iso" echo show(sphere(1))
"%JAVA%" "-XX:ArchiveClassesAtExit=%ARCHIVE%" -jar "%JAR%" render "%TARGET%\archive.iso" -o "%TARGET%\archive.png" --size 32x32 >nul
exit /b 0

:no_java
>&2 echo isolab: Java was not found. Install a JDK, version 17 or later, and check JAVA_HOME.
exit /b 1

:no_maven
>&2 echo isolab: Maven was not found. Install Maven 3.6.3 or later; it builds Isolab on the first start.
exit /b 1

:failed
if exist "%TARGET%\build.log" type "%TARGET%\build.log" >&2
>&2 echo isolab: the build failed. It needs a JDK, version 17 or later, and the right to write in this folder.
exit /b 1
