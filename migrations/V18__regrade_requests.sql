alter table assignment add column regrade_days integer;
