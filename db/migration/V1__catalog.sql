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

-- Two writers that add the same value at once give it two codes, and neither waits for the other.
create table facet_value (
    code  integer generated always as identity (start with 2) primary key,
    value text collate "C" not null
);

create table panel_search (
    -- A character for each facet: the code of its value, or 1 if it has none.
    facets       text collate "C" not null,
    id           text collate "C" primary key,
    manufacturer text collate "C" not null,
    model        text collate "C" not null,
    names        text collate "C" not null,
    -- Three slots for each number of the dictionary and one for each text, so that a new spec needs no migration.
    numbers      real[] not null,
    texts        text[] not null
);
alter table panel_search alter numbers set storage plain, alter facets set storage plain;
create index panel_search_manufacturer on panel_search (manufacturer, id);
create index panel_search_model on panel_search (model, id);
create index panel_search_names on panel_search using gin (names gin_trgm_ops);

-- The specs that most searches use also have columns low_1, high_1, ..., which are in order in an index each and
-- together in one narrow index that answers facet counts without the table.
do $$
declare
    covered text[] := '{}';
begin
    for facet in 1..6 loop
        execute format('create index on panel_search (substr(facets, %s, 1))', facet);
    end loop;
    for slot in 1..10 loop
        execute format('alter table panel_search add low_%1$s real, add high_%1$s real', slot);
        execute format('create index on panel_search (low_%s, id)', slot);
        execute format('create index on panel_search (high_%s desc nulls last, id)', slot);
        covered := covered || format('low_%1$s, high_%1$s', slot);
    end loop;
    execute format('create index panel_search_counts on panel_search (id) include (facets, %s)',
                   array_to_string(covered, ', '));
end
$$;
