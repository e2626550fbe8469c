-- One row: the secret with which any node can vouch for when an answer came.
create table postmark_key (
    id integer primary key,
    secret varchar(43) not null
);
