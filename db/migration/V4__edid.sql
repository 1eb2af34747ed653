-- Derived from the current panels: how each one's EDID identifies itself.
create table panel_edid (
    panel_id   text collate "C" primary key,
    name       text not null,
    product_id text collate "C" not null,
    -- The model as the EDID gives it, and as the record does.
    edid_key   text collate "C" not null,
    model_key  text collate "C" not null,
    digest     text collate "C" not null
);
create index panel_edid_product on panel_edid (product_id, panel_id);
create index panel_edid_digest on panel_edid (digest, panel_id);

create table edid_import (
    id           text collate "C" primary key,
    source       text        not null,
    licence      text        not null,
    all_displays boolean     not null,
    author       text        not null,
    created_at   timestamptz not null default now(),
    state        text        not null check (state in ('QUEUED', 'RUNNING', 'DONE', 'FAILED')),
    failure      text,
    zip_bytes    bigint      not null default 0,
    bytes_read   bigint      not null default 0,
    files        integer     not null default 0,
    added        integer     not null default 0,
    duplicates   integer     not null default 0,
    external     integer     not null default 0,
    unusable     integer     not null default 0,
    -- Who works on it, and until when. Once that time has passed, any instance may carry on after the files counted.
    worker       text,
    leased_until timestamptz
);

-- An uploaded zip, in parts, until its import ends. It is here so that any instance can run the import.
create table edid_import_part (
    import_id text collate "C" not null references edid_import on delete cascade,
    part      integer not null,
    content   bytea   not null,
    primary key (import_id, part)
);
alter table edid_import_part alter content set storage external;

create table edid_entry (
    id         text collate "C" primary key,
    import_id  text collate "C" not null references edid_import on delete cascade,
    product_id text collate "C" not null,
    edid_key   text collate "C" not null,
    search_key text collate "C" not null,
    edid       text not null
);
create index edid_entry_import on edid_entry (import_id);
create index edid_entry_product on edid_entry (product_id);
create index edid_entry_trigrams on edid_entry using gin (search_key gin_trgm_ops);
