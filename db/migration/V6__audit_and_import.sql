-- An editor's word that a finding of the audit has been looked at. Nothing is overwritten: the latest row for a
-- finding counts, and one without a note withdraws the acknowledgement.
create table finding_acknowledgement (
    panel_id text collate "C" not null references panel,
    finding  text        not null,
    noted_at timestamptz not null,
    author   text        not null,
    note     text,
    primary key (panel_id, finding, noted_at)
);

-- A file between its preview and its import, in pieces, so that any instance can go on with it. It needs no backup.
create table pending_import (
    id         text        not null,
    piece      integer     not null,
    author     text        not null,
    created_at timestamptz not null default now(),
    content    bytea       not null,
    primary key (id, piece)
);
