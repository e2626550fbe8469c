-- An entry outlasts the account that wrote it, and goes with the member whom it is about. Earlier entries name no member.
alter table log_entry alter column actor_id drop not null;
alter table log_entry add column member_id bigint;
create index log_entry_by_member on log_entry (member_id);
alter table log_entry add foreign key (member_id) references member (id);
