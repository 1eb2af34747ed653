-- Editors' decisions on a candidate in a system. A pair's latest row counts, and one without a decision withdraws it.
create table approval (
    id           bigint generated always as identity primary key,
    -- The pair by its present ids, which follow a renamed panel. The document has the ids as they were.
    on_host      boolean     not null,
    system_id    text collate "C" not null,
    candidate_id text collate "C" not null,
    decision     text check (decision in ('APPROVED', 'REJECTED')),
    author       text        not null,
    decided_at   timestamptz not null,
    -- As JSON: the note, the revisions, the checks and the findings.
    document     text,
    check ((decision is null) = (document is null))
);
create index approval_pair on approval (on_host, system_id, candidate_id, id);
create index approval_candidate on approval (candidate_id);

create trigger immutable before delete or update of on_host, decision, author, decided_at, document on approval
    for each row execute function refuse_change();

create view current_approval as
select * from approval a
where decision is not null and not exists (
    select 1 from approval later
    where (later.on_host, later.system_id, later.candidate_id) = (a.on_host, a.system_id, a.candidate_id)
    and later.id > a.id);
