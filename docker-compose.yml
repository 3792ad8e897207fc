# One server with PostgreSQL and EventStoreDB on one machine. docs/operations.md says how to start it.
services:
  footplate:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 30s
    # Also the secrets that the settings file names by variable.
    env_file: .env
    environment:
      DATABASE_URL: postgres://footplate:${POSTGRES_PASSWORD:?set it in .env}@postgres:5432/footplate
      EVENTSTORE_URL: esdb://admin:${EVENTSTORE_PASSWORD:?set it in .env}@eventstoredb:2113?tlsCAFile=/authority/ca.crt
      FOOTPLATE_ADMIN_PASSWORD: ${FOOTPLATE_ADMIN_PASSWORD:-}
      FOOTPLATE_PUBLIC_URL: ${FOOTPLATE_PUBLIC_URL:-}
      FOOTPLATE_TRUST_PROXY: ${FOOTPLATE_TRUST_PROXY:-}
      FOOTPLATE_SETTINGS: ${FOOTPLATE_SETTINGS:-}
    ports:
      - 127.0.0.1:3000:3000
    networks: [default, databases]
    volumes:
      - footplate:/data
      - authority:/authority:ro
    cap_drop: [ALL]
    security_opt: ['no-new-privileges:true']
    depends_on:
      postgres: { condition: service_healthy }
      eventstoredb: { condition: service_healthy }

  postgres:
    image: postgres:17.6-bookworm
    restart: unless-stopped
    shm_size: 256m
    environment:
      POSTGRES_USER: footplate
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
      POSTGRES_INITDB_ARGS: --data-checksums --encoding=UTF8
    networks: [databases]
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because the server that runs during the first start listens only on a socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=footplate]
      interval: 5s
      retries: 24

  eventstoredb:
    image: eventstore/eventstore:24.10.14
    restart: unless-stopped
    environment:
      EVENTSTORE_DEFAULT_ADMIN_PASSWORD: ${EVENTSTORE_PASSWORD:?set it in .env}
      EVENTSTORE_DEFAULT_OPS_PASSWORD: ${EVENTSTORE_PASSWORD:?set it in .env}
      EVENTSTORE_CERTIFICATE_FILE: /certificate/node.crt
      EVENTSTORE_CERTIFICATE_PRIVATE_KEY_FILE: /certificate/node.key
      EVENTSTORE_TRUSTED_ROOT_CERTIFICATES_PATH: /authority
      EVENTSTORE_ADVERTISE_HOST_TO_CLIENT_AS: eventstoredb
      EVENTSTORE_TELEMETRY_OPTOUT: 'true'
    networks: [databases]
    volumes:
      - eventstoredb:/var/lib/eventstore
      - certificate:/certificate:ro
      - authority:/authority:ro
    healthcheck:
      test: [CMD, curl, --fail, --silent, --cacert, /authority/ca.crt, 'https://localhost:2113/health/live']
      interval: 5s
      retries: 24
    depends_on:
      certificates: { condition: service_completed_successfully }

  # EventStoreDB checks passwords only over TLS. This image is used for its openssl.
  certificates:
    image: postgres:17.6-bookworm
    network_mode: none
    entrypoint: [sh, /make-certificates.sh, /authority, /certificate]
    volumes:
      - ./docker/make-certificates.sh:/make-certificates.sh:ro
      - certificate:/certificate
      - authority:/authority

networks:
  databases:
    internal: true

volumes:
  footplate:
  postgres:
  eventstoredb:
  certificate:
  authority:
