create table account (
    name          text primary key,
    role          text        not null check (role in ('VIEWER', 'EDITOR', 'ADMIN')),
    password_hash text        not null,
    created_at    timestamptz not null
);

create table api_token (
    id           uuid primary key,
    account      text        not null references account on delete cascade,
    name         text        not null,
    -- The most that the token may do. Its account's role limits it too.
    role         text        not null check (role in ('VIEWER', 'EDITOR', 'ADMIN')),
    secret_hash  text        not null unique,
    created_at   timestamptz not null,
    last_used_at timestamptz,
    unique (account, name)
);

-- Browsers that are signed in.
create table login (
    secret_hash text primary key,
    account     text        not null references account on delete cascade,
    expires_at  timestamptz not null
);

create table login_failure (
    address   text        not null,
    -- People type passwords into the name field, so the name is not kept as typed.
    name_hash text        not null,
    failures  integer     not null,
    last_at   timestamptz not null,
    primary key (address, name_hash)
);
