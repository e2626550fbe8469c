-- When Keycloak was last asked about the owner of a personal token, and whether it had disabled or deleted them.
alter table account add column keycloak_checked_at timestamp(6) with time zone;
alter table account add column keycloak_disabled boolean default false not null;
