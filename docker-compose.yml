# Panelbase beside PostgreSQL. See docs/operations.md.
#
#   echo "POSTGRES_PASSWORD=$(openssl rand -hex 24)" > .env
#   docker compose up --detach --wait
#   docker compose logs panelbase
services:
  panelbase:
    build: .
    init: true
    restart: unless-stopped
    depends_on:
      database:
        condition: service_healthy
    ports:
      - "${PANELBASE_LISTEN:-127.0.0.1:8080}:8080"
    environment:
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://database/panelbase
      QUARKUS_DATASOURCE_USERNAME: panelbase
      QUARKUS_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?put a password of your own into .env}
      PANELBASE_ADMIN_PASSWORD: ${PANELBASE_ADMIN_PASSWORD:-}
      PANELBASE_RESET_ADMIN_PASSWORD: ${PANELBASE_RESET_ADMIN_PASSWORD:-}
      PANELBASE_REFERENCE_PANELS: ${PANELBASE_REFERENCE_PANELS:-true}
      PANELBASE_LOGIN_REQUIRED: ${PANELBASE_LOGIN_REQUIRED:-false}
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

  database:
    image: postgres:17
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: panelbase
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?put a password of your own into .env}
      POSTGRES_INITDB_ARGS: --data-checksums
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because the server that sets up a new volume listens only on its socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=panelbase]
      interval: 5s
      start_period: 1m

volumes:
  database:
