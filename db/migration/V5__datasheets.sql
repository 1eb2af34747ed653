-- An original file, under the SHA-256 of its bytes.
create table document (
    id   text primary key,
    name text    not null,
    pdf  boolean not null,
    size integer not null,
    -- Set once a revision links to it. Until then it goes when its draft is discarded.
    kept boolean not null default false
);

create table document_part (
    document_id text    not null references document on delete cascade,
    position    integer not null,
    bytes       bytea   not null,
    primary key (document_id, position)
);
alter table document_part alter bytes set storage external;

-- A document on its way into the catalogue.
create table draft (
    document_id text primary key references document,
    state       text        not null check (state in ('WAITING', 'READING', 'READY', 'MANUAL', 'REFUSED')),
    uploaded_by text        not null,
    uploaded_at timestamptz not null default now(),
    -- The instance that is reading it holds it until then. The count of attempts tells that instance from a later one.
    held_until  timestamptz,
    attempts    integer     not null default 0,
    pages       integer     not null default 0,
    -- The panel's name, or why none could be read.
    summary     text        not null default '',
    -- As JSON: what was read, and what the reviewer has typed since.
    reading     text,
    entries     text
);
