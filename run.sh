#!/bin/sh
# Builds Panelbase and starts it. Needs a JDK 17 or newer, and nothing else.
set -eu
cd "$(dirname "$0")"
echo "Building Panelbase. The first build downloads its libraries and takes a few minutes."
./mvnw --batch-mode --quiet -Dmaven.test.skip package
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -jar target/quarkus-app/quarkus-run.jar
