-- Who removed an original or purged a panel. It holds none of what was removed.
create table removal (
    id            bigint generated always as identity primary key,
    kind          text        not null check (kind in ('ORIGINAL', 'PANEL')),
    -- The id of the document or of the panel.
    subject       text collate "C" not null,
    name          text        not null,
    author        text        not null,
    reason        text,
    removed_at    timestamptz not null default now(),
    -- How many revisions lost their quotes, or were purged.
    revisions     integer     not null,
    -- Of a panel. A new panel under its id goes on from here, so that no old ETag fits it.
    last_revision integer,
    check ((kind = 'PANEL') = (last_revision is not null))
);
create index removal_subject on removal (subject);

create trigger immutable before update or delete on removal for each row execute function refuse_change();

-- Set once quotes were taken out of it. Its number then no longer stands for its bytes.
alter table panel_revision add redacted boolean not null default false;
alter table host_revision add redacted boolean not null default false;

-- History gives way only to a transaction that has recorded a removal, and only in the rows that the removal is about.
-- now() is the start of the transaction, so the permission ends with it and needs no state in the session.
create function is_being_purged(panel_id text) returns boolean language sql as $$
    select exists (select 1 from removal where kind = 'PANEL' and subject = panel_id and removed_at = now())
$$;

create function quotes_what_is_being_removed(document text) returns boolean language sql as $$
    select exists (select 1 from removal where kind = 'ORIGINAL' and strpos(document, subject) > 0 and removed_at = now())
$$;

drop trigger immutable on panel_revision;
create trigger immutable before update of panel_id, revision, action, author, reason, saved_at on panel_revision
    for each row execute function refuse_change();
create trigger immutable_unless_redacted before update on panel_revision
    for each row when (not quotes_what_is_being_removed(old.document)) execute function refuse_change();
create trigger kept_unless_purged before delete on panel_revision
    for each row when (not is_being_purged(old.panel_id)) execute function refuse_change();

drop trigger immutable on host_revision;
create trigger immutable before delete or update of host_id, revision, deleted, author, saved_at on host_revision
    for each row execute function refuse_change();
create trigger immutable_unless_redacted before update on host_revision
    for each row when (not quotes_what_is_being_removed(old.document)) execute function refuse_change();

drop trigger immutable on approval;
create trigger immutable before update of on_host, decision, author, decided_at, document on approval
    for each row execute function refuse_change();
create trigger kept_unless_purged before delete on approval
    for each row when (not (is_being_purged(old.candidate_id) or (not old.on_host and is_being_purged(old.system_id))))
    execute function refuse_change();
