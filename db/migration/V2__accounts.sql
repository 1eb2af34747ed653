create table account (
    name     text primary key,
    password text not null,
    roles    text not null
);
