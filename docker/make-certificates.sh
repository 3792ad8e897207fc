#!/bin/sh
# Makes the certificate of the compose file's EventStoreDB, and an authority that signs nothing else.
# Does nothing while the certificate has more than a year left.
set -eu
authority=$1
node=$2

if [ -f "$node/node.crt" ] && openssl x509 -in "$node/node.crt" -noout -checkend 31536000; then exit; fi

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

openssl req -x509 -newkey rsa:3072 -noenc -days 3650 -subj '/CN=Footplate EventStoreDB authority' \
  -addext 'keyUsage=critical,keyCertSign' -keyout "$work/ca.key" -out "$authority/ca.crt"
openssl req -x509 -newkey rsa:3072 -noenc -days 3650 -subj /CN=eventstoredb-node \
  -CA "$authority/ca.crt" -CAkey "$work/ca.key" \
  -addext 'basicConstraints=critical,CA:FALSE' \
  -addext 'keyUsage=critical,digitalSignature,keyEncipherment' \
  -addext 'extendedKeyUsage=serverAuth,clientAuth' \
  -addext 'subjectAltName=DNS:eventstoredb,DNS:localhost,IP:127.0.0.1' \
  -keyout "$node/node.key" -out "$work/node.crt"

# 1000 is the user of the EventStoreDB image.
chown 1000 "$node/node.key"
mv "$work/node.crt" "$node/node.crt"
