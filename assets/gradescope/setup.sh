#!/bin/sh
# Gradescope runs this once, when it builds the image.
set -eu
export DEBIAN_FRONTEND=noninteractive
apt-get update
apt-get install -y --no-install-recommends openjdk-17-jre-headless ||
    apt-get install -y --no-install-recommends default-jre-headless
