@echo off
rem Runs Weberbound from the unpacked archive.
rem JAVA_HOME picks the JDK, and JAVA_OPTS adds options for it, such as -Xmx2g.
setlocal DisableDelayedExpansion

set "WEBER_JAVA=java.exe"
if not defined JAVA_HOME goto searchPath
set "WEBER_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%WEBER_JAVA%" goto run
>&2 echo weber: JAVA_HOME has no bin\java.exe; set it to a JDK, 17 or newer
exit /b 1

:searchPath
where /q java.exe && goto run
>&2 echo weber: Java was not found; install a JDK, 17 or newer, or set JAVA_HOME
exit /b 1

:run
rem The JVM refuses two collectors, so ours gives way to the user's.
set "WEBER_COLLECTOR=-XX:+UseParallelGC"
set | findstr /b /i "JAVA_OPTS= JAVA_TOOL_OPTIONS= JDK_JAVA_OPTIONS= _JAVA_OPTIONS=" | findstr /r "XX:+Use[A-Za-z0-9]*GC\>" >nul && set "WEBER_COLLECTOR="
rem A solve often lasts seconds, so the queue of the JIT is kept short and vector code goes to its front.
set "WEBER_EARLY=-XX:CompileCommand=CompileThresholdScaling,org.weberbound.internal"
set "WEBER_JIT=-XX:+IgnoreUnrecognizedVMOptions -XX:FreqInlineSize=100 -XX:Tier3InvocationThreshold=40 -XX:Tier3MinInvocationThreshold=10 -XX:Tier3CompileThreshold=300 -XX:Tier3BackEdgeThreshold=3000 -XX:Tier4BackEdgeThreshold=1000000 -XX:CompileCommand=quiet %WEBER_EARLY%.cpu.Vector*::*,0.02 %WEBER_EARLY%.bench.FloatPeak*::*,0.02 %WEBER_EARLY%.simd.Vector*::*,0.02"
"%WEBER_JAVA%" --add-exports=java.base/jdk.internal.module=ALL-UNNAMED --enable-native-access=ALL-UNNAMED -Xlog:disable -XX:+DisplayVMOutputToStderr %WEBER_JIT% %WEBER_COLLECTOR% %JAVA_OPTS% -jar "%~dp0app\weberbound.jar" %*
exit /b %ERRORLEVEL%
