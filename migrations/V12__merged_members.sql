-- The member who has this one's work since a merge. It is no foreign key, since a restore fills a table in one pass.
alter table member add column merged_into bigint;
