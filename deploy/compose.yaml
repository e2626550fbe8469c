# Nerode, PostgreSQL and Keycloak on one machine, behind nginx.conf and nginx-keycloak.conf. See docs/operating.md.
name: nerode

services:
  nerode:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    restart: unless-stopped
    stop_grace_period: 40s
    read_only: true
    tmpfs: [/tmp]
    ports: ["127.0.0.1:8080:8080"]
    environment:
      NERODE_URL: ${NERODE_URL:?the address at which people and Keycloak reach Nerode}
      NERODE_DATABASE_URL: jdbc:postgresql://postgres/nerode
      NERODE_DATABASE_USER: nerode
      NERODE_DATABASE_PASSWORD: ${DATABASE_PASSWORD:?a new password}
      NERODE_KEYCLOAK_URL: ${KEYCLOAK_URL:?the address at which people and Nerode reach Keycloak}
      NERODE_KEYCLOAK_SECRET: ${KEYCLOAK_SECRET:-}
      NERODE_METRICS_TOKEN: ${METRICS_TOKEN:-}
      # A proxy on the host arrives from the gateway of Docker's network.
      NERODE_PROXIES: &proxies 172.16.0.0/12,192.168.0.0/16
    depends_on:
      postgres: {condition: service_healthy}

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: nerode
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD}
    volumes: ["postgres:/var/lib/postgresql/data"]
    configs:
      - {source: keycloak-database, target: /docker-entrypoint-initdb.d/keycloak.sql}
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, nerode]
      interval: 5s
      retries: 12

  keycloak:
    image: keycloak/keycloak:26.7.3
    restart: unless-stopped
    command: [start, --import-realm]
    ports: ["127.0.0.1:8081:8080"]
    environment:
      NERODE_URL: ${NERODE_URL}
      KC_HOSTNAME: ${KEYCLOAK_URL}
      KC_HTTP_ENABLED: "true"
      KC_PROXY_HEADERS: xforwarded
      KC_PROXY_TRUSTED_ADDRESSES: *proxies
      KC_DB: postgres
      KC_DB_URL: jdbc:postgresql://postgres/keycloak
      KC_DB_USERNAME: nerode
      KC_DB_PASSWORD: ${DATABASE_PASSWORD}
      KC_BOOTSTRAP_ADMIN_USERNAME: admin
      KC_BOOTSTRAP_ADMIN_PASSWORD: ${KEYCLOAK_ADMIN_PASSWORD:?a new password}
    volumes: ["./keycloak:/opt/keycloak/data/import:ro"]
    depends_on:
      postgres: {condition: service_healthy}

configs:
  keycloak-database:
    content: create database keycloak;

volumes:
  postgres:
