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
    -- The ten specs that most searches use are in key_numbers, which is small enough for indexes.
    key_numbers  real[] not null,
    numbers      real[] not null,
    texts        text[] not null
);
alter table panel_search alter facets set storage plain, alter key_numbers set storage plain,
    alter numbers set storage plain;
create index panel_search_manufacturer on panel_search (manufacturer, id);
create index panel_search_model on panel_search (model, id);
create index panel_search_names on panel_search using gin (names gin_trgm_ops);
-- Answers facet counts without the table.
create index panel_search_counts on panel_search (facets) include (key_numbers);

-- An index for each facet, and for each key spec in both orders: by typ, else by the bound that comes first.
do $$
declare
    figure constant text := 'coalesce(nullif(key_numbers[%s], ''NaN''), nullif(key_numbers[%s], ''NaN''),'
                            ' nullif(key_numbers[%s], ''NaN''))';
begin
    for facet in 1..6 loop
        execute format('create index on panel_search (substr(facets, %s, 1))', facet);
    end loop;
    for typ in 2..29 by 3 loop
        execute format('create index on panel_search (' || figure || ', id)', typ, typ - 1, typ + 1);
        execute format('create index on panel_search (' || figure || ' desc nulls last, id)', typ, typ + 1, typ - 1);
    end loop;
end
$$;
