@echo off
rem Starts irpft on Windows. In a clone it first builds the jar, if that is missing; after a change, run mvn package.
rem IRPFT_OPTS holds further options for Java, such as -Xmx8g.
setlocal

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo irpft: java was not found; install a JDK, 17 or later 1>&2
  exit /b 1
)
"%JAVA%" --list-modules 2>nul | findstr /b "jdk.incubator.vector" >nul
if errorlevel 1 (
  echo irpft: needs Java 17 or later, found: 1>&2
  "%JAVA%" -version
  exit /b 1
)

set "JAR=%~dp0..\lib\irpft.jar"
if exist "%~dp0pom.xml" set "JAR=%~dp0irpft-experiments\target\irpft.jar"
if not exist "%JAR%" if exist "%~dp0pom.xml" (
  echo irpft: building irpft-experiments 1>&2
  call mvn -B -q -f "%~dp0pom.xml" -Dquick -Dmaven.test.skip -pl irpft-experiments -am package 1>&2
  if errorlevel 1 exit /b 1
)

set "COLLECTOR=-XX:+UseParallelGC -XX:GCTimeRatio=9"

rem A study with the key "seconds" gets ZGC, whose pauses are under a millisecond. The study must follow the command.
set "DEADLINES="
rem The bundled studies that have the key. LauncherTest keeps this list complete.
for %%S in (rock-sample laser-tag suite) do if /i "%~2"=="%%S" set "DEADLINES=1"
set "STUDY=%~2"
if exist "%~2\experiment.yaml" set "STUDY=%~2\experiment.yaml"
if exist "%STUDY%" findstr /r /i /c:"^[^#]*seconds.*: *[[0-9.]" "%STUDY%" >nul 2>&1 && set "DEADLINES=1"
set IRPFT_ARGUMENTS=%*
set IRPFT_ARGUMENTS 2>nul | findstr /r /i /c:"seconds[:=] *[[0-9.]" >nul && set "DEADLINES=1"
if defined DEADLINES "%JAVA%" -XX:+UseZGC -version >nul 2>&1 && set "COLLECTOR=-XX:+UseZGC"

rem Java refuses to start with two collectors, so the user's choice replaces ours.
for %%V in (JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS IRPFT_OPTS) do (
  set %%V 2>nul | findstr /l "UseSerialGC UseParallelGC UseG1GC UseZGC UseShenandoahGC UseEpsilonGC AggressiveHeap Xgcpolicy VMOptionsFile @" >nul && set "COLLECTOR="
)

"%JAVA%" --add-modules jdk.incubator.vector %COLLECTOR% %IRPFT_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
