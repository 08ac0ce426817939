@echo off
rem Runs Skyline. JAVA_HOME chooses the Java, and JAVA_OPTS adds flags to it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%JAVA%" (
  echo skyline: JAVA_HOME has no bin\java.exe. Set it to Java 17 or later. 1>&2
  exit /b 1
)
rem The script for other systems explains these flags.
set "FLAGS=-Xlog:disable -XX:-UsePerfData -Dsun.misc.unsafe.memory.access=allow -XX:MaxNewSize=32m"
set "FLAGS=%FLAGS% -XX:Tier3BackEdgeThreshold=4000 -XX:Tier4BackEdgeThreshold=800000"
set "FLAGS=%FLAGS% -XX:Tier4InvocationThreshold=40000 -XX:Tier4MinInvocationThreshold=5000"
set "FLAGS=%FLAGS% -XX:Tier4CompileThreshold=200000 -XX:InlineSmallCode=600"
"%JAVA%" %FLAGS% %JAVA_OPTS% -jar "%~dp0..\lib\skyline.jar" %*
exit /b %ERRORLEVEL%
