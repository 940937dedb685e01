@echo off
rem Runs Tailwise on Windows. JAVA_HOME chooses the JDK, and JAVA_OPTS passes flags to it.
setlocal
set "TAILWISE_JAVA=java"
if defined JAVA_HOME set "TAILWISE_JAVA=%JAVA_HOME%\bin\java"
"%TAILWISE_JAVA%" %JAVA_OPTS% -jar "%~dp0..\lib\tailwise.jar" %*
exit /b %ERRORLEVEL%
