#!/bin/sh
# Builds Panelbase and starts it. Needs a JDK 17 or newer, and nothing else.
set -eu
cd "$(dirname "$0")"
# Without a UTF-8 locale, Java cannot open a path that is not ASCII.
if [ "$(locale charmap 2>/dev/null)" = ANSI_X3.4-1968 ]; then export LC_ALL=C.UTF-8; fi
echo "Building Panelbase. The first build downloads its libraries and takes a few minutes."
./mvnw --batch-mode --quiet -Dmaven.test.skip package
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -jar target/quarkus-app/quarkus-run.jar
