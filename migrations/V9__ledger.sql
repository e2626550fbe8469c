-- An override is stored as it was given, with the item's points at that time. override_points follows from the two.
alter table mark add column override_given numeric(6, 2);
alter table mark add column override_out_of numeric(6, 2);
update mark set override_given = override_points, override_out_of = (select points from item where item.id = mark.item_id)
    where override_points is not null;

-- A finished regrade with a failure left some answers as they were. tries counts the failures since it last made progress.
alter table regrade add column tries integer default 0 not null;
alter table regrade add column failure varchar default '' not null;
