-- Of an import that fetches its own zip: the bytes so far, and the size that the server announced. Null for an upload.
alter table edid_import add downloaded_bytes bigint, add download_size bigint;

-- Derived from edid_entry: the model that each dump belongs to, and its figures. A figure that is not stated is null.
create table edid_listing (
    id         text collate "C" primary key references edid_entry on delete cascade,
    model_key  text collate "C" not null,
    maker      text collate "C" not null,
    model      text collate "C" not null,
    name_key   text collate "C" not null,
    -- The model is a whole part number, and so is known without its product ID.
    whole_name boolean not null,
    words      text collate "C" not null,
    -- The maker's code is that of a brand, such as Lenovo, which has its panels made by others.
    branded    boolean not null,
    inches     real,
    across     integer,
    down       integer,
    interface  text collate "C",
    refresh    real,
    gamut_area real,
    srgb       real,
    year       integer,
    -- On the one dump that stands for its model, the number of the model's dumps. Null on the others.
    dumps      integer
);
create index edid_listing_model on edid_listing (model_key);
create index edid_listing_name on edid_listing (name_key);
create index edid_listing_words on edid_listing using gin (words gin_trgm_ops);
create index edid_listing_alike on edid_listing (inches, interface) where dumps is not null;

-- edid_listing.words takes its place, and follows each change to how an EDID is read.
alter table edid_entry drop search_key;

-- Derived from the current panels that have a size: what look-alikes are chosen and ordered by. Unknown is 0, or empty.
create table panel_look (
    id         text collate "C" primary key,
    inches     real    not null,
    interface  text collate "C" not null,
    pixels     bigint  not null,
    refresh    real    not null,
    gamut_area real    not null
);
create index panel_look_order on panel_look (inches, interface, pixels desc, refresh desc, gamut_area desc, id);

-- Derived from the same panels: the library's models that each of them is, by its names and by its EDID.
create table panel_library_model (
    model_key text collate "C" not null,
    panel_id  text collate "C" not null,
    primary key (model_key, panel_id)
);
create index panel_library_model_panel on panel_library_model (panel_id);
