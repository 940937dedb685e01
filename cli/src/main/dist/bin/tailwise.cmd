@echo off
rem Runs Tailwise on Windows. JAVA_HOME chooses the JDK, and JAVA_OPTS passes flags to it.
rem The flags are those of the shell script beside this one, which gives the reasons for them.
setlocal DisableDelayedExpansion
set "TAILWISE_JAVA=java"
if defined JAVA_HOME set "TAILWISE_JAVA=%JAVA_HOME%\bin\java"
set "TAILWISE_FLAGS=-XX:+IgnoreUnrecognizedVMOptions -XX:-UsePerfData -Xlog:disable -XX:FreqInlineSize=60 -XX:+UseTransparentHugePages"
set "TAILWISE_COLLECTOR=-XX:+UseSerialGC -Xmn32m"

rem Java refuses two collectors, so look for +Use and then GC among the user's flags. Delayed
rem expansion is safe with their quotes, and ends before it could alter an argument.
setlocal EnableDelayedExpansion
set "TAILWISE_GIVEN=!JAVA_OPTS! !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS! +Use."
set "TAILWISE_GIVEN=!TAILWISE_GIVEN:*+Use=!"
if "!TAILWISE_GIVEN:GC=!"=="!TAILWISE_GIVEN!" (endlocal) else (endlocal & set "TAILWISE_COLLECTOR=")

"%TAILWISE_JAVA%" %TAILWISE_FLAGS% %TAILWISE_COLLECTOR% %JAVA_OPTS% -jar "%~dp0..\lib\tailwise.jar" %*
exit /b %ERRORLEVEL%
