-- Neither table refers to panel_revision, so a cursor does not depend on a panel's history being kept.

-- Revisions that have no place in the feed yet. A writer adds its own, in its transaction.
create table panel_change_queue (
    arrival  bigint generated always as identity primary key,
    panel_id text collate "C" not null,
    revision integer not null,
    deleted  boolean not null
);

create table panel_change (
    position bigint primary key check (position > 0),
    -- Random, and part of the cursor. After a restore, the same position may be given to another change.
    mark     text    not null default right(gen_random_uuid()::text, 12),
    panel_id text collate "C" not null,
    revision integer not null,
    deleted  boolean not null
);

-- By time, but a panel's revisions stay in order even where a clock was set back.
insert into panel_change_queue (panel_id, revision, deleted)
select panel_id, revision, action = 'DELETED'
from panel_revision
order by max(saved_at) over (partition by panel_id order by revision), panel_id, revision;
