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

"%JAVA%" --add-modules jdk.incubator.vector -XX:+UseParallelGC -XX:GCTimeRatio=9 %IRPFT_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
