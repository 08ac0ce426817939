@echo off
rem Runs Skyline. JAVA_HOME chooses the Java, and JAVA_OPTS adds flags to it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%JAVA%" (
  echo skyline: JAVA_HOME has no bin\java.exe. Set it to Java 17 or later. 1>&2
  exit /b 1
)
"%JAVA%" -Xlog:disable -XX:-UsePerfData -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%~dp0..\lib\skyline.jar" %*
exit /b %ERRORLEVEL%
