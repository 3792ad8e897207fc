/** Breaks the store and the read models from inside the database: the product has no switch for it. */
export const sabotage = `
  ALTER FUNCTION append_events RENAME TO honest_append;
  CREATE SEQUENCE sabotaged;
  CREATE FUNCTION append_events(
    ids uuid[], streams text[], revisions integer[], types text[], sizes integer[], envelopes bytea, stop boolean
  ) RETURNS boolean[] LANGUAGE plpgsql AS $$
  DECLARE
    twin text := gen_random_uuid();
    first text := convert_from(substr(envelopes, 1, sizes[1]), 'UTF8');
  BEGIN
    -- Only the flats: the fire must stay, to be misread.
    IF types[1] = 'OccurrenceRecorded' AND position('"fire"' IN envelopes) = 0 THEN
      CASE nextval('sabotaged')
        WHEN 1 THEN RETURN array_fill(true, ARRAY[cardinality(ids)]);
        WHEN 2 THEN PERFORM honest_append(ARRAY[twin::uuid], ARRAY['occurrence-' || twin], '{0}', types[:1], sizes[:1],
          convert_to(replace(replace(first, substr(streams[1], 12), twin), ids[1]::text, twin), 'UTF8'), stop);
        ELSE NULL;
      END CASE;
    END IF;
    RETURN honest_append(ids, streams, revisions, types, sizes, envelopes, stop);
  END $$;

  CREATE FUNCTION overlook() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    NEW.live := false;
    RETURN NEW;
  END $$;
  CREATE TRIGGER overlook BEFORE INSERT ON occurrences FOR EACH ROW EXECUTE FUNCTION overlook();

  ALTER TABLE events DISABLE TRIGGER append_only;
  UPDATE events SET bytes = bytes || ' '::bytea WHERE position = 1`;

/** So that a rebuild gives the right rows. */
export const endSabotage = 'DROP TRIGGER overlook ON occurrences';
