create table closed_feature (
    feature varchar(20) primary key
);
