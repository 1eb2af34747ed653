-- A host profile's current state is its highest revision. A deletion is a revision too.
create table host_revision (
    host_id  text collate "C" not null,
    revision integer     not null check (revision > 0),
    deleted  boolean     not null,
    author   text        not null,
    saved_at timestamptz not null,
    document text        not null,
    primary key (host_id, revision)
);

create trigger immutable before update or delete on host_revision for each row execute function refuse_change();

-- Derived from the current panels: what narrows and orders the search for substitutes.
create table panel_fit (
    -- A hash that panels with the same plugs and signals share.
    wiring       bigint  not null,
    -- Of the main connector; 0 if not known.
    pins         integer not null,
    -- The diagonal in tenths of an inch; 0 if not known.
    size         integer not null,
    pixels       real    not null,
    -- In mm; 0 if not known.
    active_width real    not null,
    width        real    not null,
    height       real    not null,
    discontinued boolean not null,
    id           text collate "C" primary key,
    -- One slot for each threshold of the replacement rules.
    demands      real[]  not null
);
alter table panel_fit alter demands set storage plain;
create index panel_fit_wirings on panel_fit (pins, wiring) include (id);
create index panel_fit_format on panel_fit (size, pixels, wiring);
create index panel_fit_active_width on panel_fit (wiring, active_width);
create index panel_fit_discontinued on panel_fit (id) where discontinued;
