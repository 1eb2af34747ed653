create extension if not exists pg_trgm;

-- Tasks that run once in the life of a database, such as loading the starter panels.
create table done_once (
    task text primary key
);

create table panel (
    id       text collate "C" primary key,
    revision integer not null,
    deleted  boolean not null
);

create table panel_revision (
    panel_id text collate "C" not null references panel,
    revision integer     not null check (revision > 0),
    action   text        not null check (action in ('CREATED', 'UPDATED', 'DELETED', 'RESTORED')),
    author   text        not null,
    reason   text,
    saved_at timestamptz not null,
    -- The panel's JSON. As text, it keeps its order and its digits and is served without being parsed.
    document text        not null,
    primary key (panel_id, revision)
);

create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception 'rows of % are immutable', tg_table_name;
end
$$;

create trigger immutable before update or delete on panel_revision for each row execute function refuse_change();

create view current_panel as
select p.id, p.revision, r.document
from panel p
join panel_revision r on r.panel_id = p.id and r.revision = p.revision
where not p.deleted;

-- The tables below are derived from the current panels. Each is rebuilt at start when its version differs.
create table index_version (
    name    text primary key,
    version text not null
);

create table panel_name (
    panel_id text collate "C" not null,
    key      text collate "C" not null,
    primary key (panel_id, key)
);
create index panel_name_key on panel_name (key);
create index panel_name_trigrams on panel_name using gin (key gin_trgm_ops);

create table panel_search (
    manufacturer text collate "C" not null,
    interface    text collate "C",
    size         text collate "C",
    resolution   text collate "C",
    pins         text collate "C",
    lifecycle    text collate "C",
    id           text collate "C" primary key,
    model        text collate "C" not null,
    -- One slot for each spec of the dictionary, so that a new spec needs no migration.
    numbers      real[] not null,
    texts        text[] not null
);
alter table panel_search alter numbers set storage plain;
