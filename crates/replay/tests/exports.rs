//! Traces as engines, demo parsers, databases and spreadsheets export them.

use std::io::Read;

use flate2::Compression;
use flate2::read::GzEncoder;
use purview_map::{Map, Point, Shape, Up};
use purview_replay::{Column, ImportedTrace, Playback, Replay, TimeUnit, Trace, TraceReader};
use purview_space::Interest;

/// What every export here means.
const PLAIN: &str = "time,entity,x,y\n0,ann,1.5,2\n0.5,ann,2.5,-3\n";

fn reader() -> TraceReader {
    TraceReader::default()
}

/// The trace as plain CSV, and its warnings.
fn read(reader: &TraceReader, file: impl AsRef<[u8]>) -> (String, Vec<String>) {
    let text = String::from_utf8_lossy(file.as_ref());
    let imported = reader.parse(file.as_ref()).unwrap_or_else(|error| panic!("{text}: {error}"));
    let mut csv = Vec::new();
    imported.trace.write_csv(&mut csv).unwrap();
    (String::from_utf8(csv).unwrap(), imported.warnings)
}

#[track_caller]
fn assert_plain(reader: &TraceReader, file: &str) {
    assert_eq!(read(reader, file), (PLAIN.into(), Vec::new()), "{file}");
}

/// Checks that there is just one warning, with these words, and returns the trace as plain CSV.
#[track_caller]
fn assert_warns(file: impl AsRef<[u8]>, words: &str) -> String {
    let (csv, warnings) = read(&reader(), file);
    assert!(warnings.len() == 1 && warnings[0].contains(words), "{warnings:?}");
    csv
}

#[track_caller]
fn assert_refused(reader: &TraceReader, file: impl AsRef<[u8]>, words: &[&str]) {
    let error = reader.parse(file.as_ref()).unwrap_err().to_string();
    assert!(words.iter().all(|word| error.contains(word)), "{error}");
}

/// The positions at each half second on an empty flat map, and all the warnings.
fn play_on_map(reader: &TraceReader, file: &str) -> (Vec<Point>, Vec<String>) {
    let map = Map::new(Shape::rect([-9.0, -9.0], [9.0, 9.0]));
    let atlas = purview_bake::bake(&map, &Default::default()).unwrap();
    let (interest, playback) = (Interest::radius(100.0), Playback::at(2.0));
    let ImportedTrace { trace, mut warnings, .. } = reader.parse(file.as_bytes()).unwrap();
    warnings.extend(trace.warnings(&atlas, interest, playback));
    let mut replay = Replay::new(atlas, interest, &trace, playback).unwrap();
    let mut positions = Vec::new();
    while replay.tick().is_some() {
        positions.extend(replay.positions().flatten());
    }
    (positions, warnings)
}

fn with_header(header: &str) -> String {
    PLAIN.replace("time,entity,x,y", header)
}

fn with_times(heading: &str, [first, second]: [&str; 2]) -> String {
    format!("{heading};entity;x;y\n{second};ann;2.5;-3\n{first};ann;1.5;2\n")
}

fn gzip(text: &str) -> Vec<u8> {
    let mut packed = Vec::new();
    GzEncoder::new(text.as_bytes(), Compression::fast()).read_to_end(&mut packed).unwrap();
    packed
}

#[test]
fn gzip_is_unpacked_in_all_its_members_and_refused_if_cut_short() {
    let (start, end) = PLAIN.split_at(20);
    assert_eq!(read(&reader(), [gzip(start), gzip(end)].concat()).0, PLAIN);
    let packed = gzip(PLAIN);
    assert_refused(&reader(), &packed[..packed.len() - 4], &["gzip", "cut short"]);
    assert_refused(&reader(), b"PK\x03\x04\x14\0", &["workbook", "CSV"]);
}

#[test]
fn a_windows_code_page_is_read_with_a_warning() {
    let csv = assert_warns(b"time,entity,x,y\r\n0,Zo\xeb,1,2\r\n", "Windows-1252");
    assert_eq!(csv, "time,entity,x,y\n0,Zoë,1,2\n");
}

#[test]
fn columns_are_known_by_their_usual_names() {
    for header in [
        "t,id,X,Y",
        "timestamp,player_id,pos_x,pos_y",
        "Time Stamp [s],ActorName,Location.X,Location.Y",
        "gameTime,steamid,xPos,yPos",
        "# Time (s),Name,X (m),Y (m)",
        "elapsed_seconds,agent,transform.position.x,transform.position.y",
    ] {
        assert_plain(&reader(), &with_header(header));
    }
}

#[test]
fn the_likeliest_of_several_columns_is_taken() {
    for file in [
        ",id,player_id,vel_x,x,y,frame,t\n0,1,ann,9,1.5,2,1,0\n1,2,ann,9,2.5,-3,2,0.5",
        "t,time,id,entity,pos_x,x,y,z,z\n7,0,1,ann,9,1.5,2,a,b\n8,0.5,2,ann,9,2.5,-3,c,d",
    ] {
        assert_plain(&reader(), file);
    }
    let two = "time,entity,pos_x,world_x,y\n0,ann,1.5,7,2\n0.5,ann,2.5,7,-3";
    assert_refused(&reader(), two, &["line 1", "\"pos_x\" and \"world_x\"", "--column"]);
    assert_plain(&reader().column(Column::X, "POS_X"), two);
}

#[test]
fn a_column_can_be_named() {
    let named = reader().column(Column::Time, "Zeit").column(Column::Entity, "wer");
    assert_plain(&named, &with_header("Match 7\nZeit,wer,x,y"));
    let unknown = with_header("Match 7\nZeit,entity,x,y");
    assert_refused(&reader(), &unknown, &["line 2", "\"Zeit\"", "--column time=HEADER"]);
    assert_refused(&named, &unknown, &["no column is named \"wer\"", "\"entity\""]);
    let swapped = reader().column(Column::X, "y").column(Column::Y, "x");
    assert_plain(&swapped, &with_header("time,entity,y,x"));
    assert_refused(&swapped.column(Column::X, "x"), PLAIN, &["both x and y"]);
}

#[test]
fn ticks_need_a_rate_and_long_ids_keep_their_digits() {
    let file = "X,Y,Z,game_time,tick,steamid,name\n1,2,0,9,64,76561198000000001,a\n\
                3,4,0,9,64,76561198000000002,a\n1,2,0,9,96,76561198000000001,a";
    let expected = "time,entity,x,y,z\n1,76561198000000001,1,2,0\n1,76561198000000002,3,4,0\n\
                    1.5,76561198000000001,1,2,0\n";
    assert_eq!(read(&reader().time_unit("64Hz".parse().unwrap()), file), (expected.into(), vec![]));
    assert_warns(with_times("Frame", ["0", "1"]), "--time-unit 64hz");
    assert!(["0hz", "-1hz", "infhz", "hz", "64"].iter().all(|t| t.parse::<TimeUnit>().is_err()));
}

#[test]
fn every_form_of_time_gives_the_same_seconds() {
    for times in [
        ["2026-03-01T12:00:00Z", "2026-03-01T12:00:00.500Z"],
        ["2024-02-29 23:59:59.75", "2024-03-01 00:00:00.2500000000"],
        ["2026-03-01 13:00:00+01", "2026-03-01T06:30:00,5-0530"],
        ["2026-03-01 12:00:00 UTC", "2026-03-01 17:30:00.5 +05:30"],
        ["20260301T120000Z", "20260301T120000.5Z"],
        ["2026.03.01-12.00.00:000", "2026.03.01-12.00.00:500"],
        ["28.02.2026 23:59:59,5", "01.03.2026 00:00:00"],
        ["3/1/2026 11:59:59.5 AM", "3/1/2026 12:00:00\u{202f}PM"],
        ["1772366400000", "1.7723664005E+12"],
        ["1772366400000001", "1772366400500001.0"],
        ["1772366400000000001", "1772366400500000001"],
        ["639079632000000001", "639079632005000001"],
        ["59:59.5", "1:00:00"],
        ["-0:00.25", "00:00,25"],
        ["0 days 23:59:59.500000", "1 days 00:00:00"],
    ] {
        assert_plain(&reader(), &with_times("time", times));
    }
    assert_plain(&reader(), &with_times("timeInMs", ["0", "500"]));
    assert_plain(&reader(), &with_times("Time (µs)", ["2000000000000", "2000000500000"]));
    assert_plain(&reader().time_unit(TimeUnit::MILLISECONDS), &with_times("t_s", ["0", "500"]));
    assert_plain(&reader(), "time,entity,x,y\n[ms],,m,m\n0,ann,1.5,2\n500,ann,2.5,-3");
    for times in [["23:59:59.75", "00:00:00.25"], ["59:59.5", "00:00.0"]] {
        assert_eq!(assert_warns(with_times("time", times), "seems to pass"), PLAIN);
    }
}

#[test]
fn unix_times_keep_their_nanoseconds_and_seconds_stay_as_they_are() {
    let seconds = |times| Trace::from_csv(&with_times("time", times)).unwrap().seconds();
    assert_eq!(seconds(["1772366400000000001", "1772366400000000002"]), 1e-9);
    assert_eq!(seconds(["0", "1e12"]), 1e12);
    let (csv, _) = read(&reader(), with_times("time", ["1772366400", "1772366400.5"]));
    assert!(csv.ends_with("1772366400.5,ann,2.5,-3\n"));
}

#[test]
fn an_unclear_time_is_refused() {
    for (times, cause) in [
        (["1/3/2026 00:00:00", "2/3/2026 00:00:00"], "day or the month"),
        (["2026-03-01T12:00:00", "2026-03-01T12:00:01Z"], "different ways"),
        (["0", "1772366400000"], "different ways"),
        (["1772366400000000", "1772366400000"], "different ways"),
        (["20260301120000", "0"], "--time-unit"),
        (["2026-02-30T12:00:00Z", "0"], "time should be"),
        (["1:02:03:04", "0:00"], "time should be"),
        (["#DIV/0!", "0"], "time should be"),
    ] {
        assert_refused(&reader(), with_times("time", times), &["line 3", times[0], cause]);
    }
}

#[test]
fn titles_units_and_rules_are_skipped() {
    for file in [
        with_header("\"Match 7; time, x\n,,,\n# Exported: 2026-03-01\n\ntime,entity,x,y\n-,,m,m"),
        format!("```csv\n{PLAIN}```\n"),
        "+--+\n| time | entity | x | y |\n+--+\n| 0 | ann | 1.5 | 2 |\n| .5 | ann | 2.5 | -3 |\n+--+"
            .into(),
        "# time entity x y\n0    ann  1.5  2\n0.5  ann  2.5 -3".into(),
    ] {
        assert_plain(&reader(), &file);
    }
    assert_refused(&reader(), "Title\n\ntime,entity,x,y\n\n0,a,1,b", &["line 5", "\"b\""]);
}

#[test]
fn no_line_with_data_is_dropped_in_silence() {
    for footer in ["Total,,4,-1", "(2 rows)", "# 1,ann,3,3", "time,entity,x,y"] {
        assert_eq!(assert_warns(format!("{PLAIN}{footer}"), "line 4"), PLAIN);
    }
    assert_refused(&reader(), format!("{PLAIN}oops\n1,ann,1,1"), &["line 4", "\"oops\""]);
    assert_refused(&reader(), format!("{PLAIN}1,ann"), &["line 4", "the row has none"]);
    assert_refused(&reader(), format!("1,ann,1,1\n{PLAIN}"), &["line 1", "above the header"]);
}

#[test]
fn numbers_are_read_in_any_locale() {
    let expected = "time,entity,x,y\n0,a,1500,-2345.5\n";
    for row in [
        "1.500;-2.345,5",
        "1,500;−2,345.5",
        "1\u{a0}500;(2 345,5)",
        "1'500;2'345.5-",
        "１５００;-2345,5",
    ] {
        let file = format!("time;entity;x;y\n0;a;{row}");
        assert_eq!(read(&reader(), &file), (expected.into(), vec![]), "{row}");
    }
    assert_eq!(read(&reader(), "time,entity,x,y\n0,a,\"1,500\",-2345.5").0, expected);
    assert_plain(&reader(), "time,entity,x,y\n0,ann,\"1,500\",2\n\"0,5\",ann,\"2,5\",-3");
}

#[test]
fn a_mark_that_may_be_for_thousands_is_never_guessed_in_silence() {
    let file = "time,entity,x,y\n0,a,\"1,500\",2";
    assert_refused(&reader(), file, &["line 2", "\"1,500\"", "thousands"]);
    for (row, unclear) in [("1,500;2", "line 2: \"1,500\""), ("1.500;2,0", "line 2: \"1.500\"")] {
        let csv = assert_warns(format!("time;entity;x;y\n0;a;{row}"), unclear);
        assert_eq!(csv, "time,entity,x,y\n0,a,1.5,2\n");
    }
}

#[test]
fn the_up_axis_chooses_two_of_three_coordinates() {
    let y_up = reader().up(Up::Y);
    for file in [
        "time,entity,x,y,z\n0,ann,1.5,1,2\n0.5,ann,2.5,1.1,-3",
        "time,entity,x,y,z\n0,ann,(1.5, 1.0, 2.0)\n0.5,ann,(2.5, 1.1, -3.0)",
        "time,entity,position\n0,ann,\"(1.5, 1.0, 2.0)\"\n0.5,ann,\"[2.5,1.1,-3]\"",
        "time;entity;Location\n0;ann;X=1,5 Y=1,0 Z=2,0\n0,5;ann;X=2,5 Y=1,1 Z=-3,0",
    ] {
        assert_eq!(play_on_map(&y_up, file), (vec![[1.5, 2.0], [2.5, -3.0]], vec![]));
        let (positions, warnings) = play_on_map(&reader(), file);
        assert!(warnings.len() == 1 && warnings[0].contains("--up y"), "{warnings:?}");
        assert_eq!(positions, [[1.5, 1.0], [2.5, 1.1]]);
        assert_eq!(play_on_map(&reader().up(Up::Z), file), (positions, vec![]));
    }
    let z_up = "time,entity,x,y,z\n0,ann,1.5,2,64\n0.5,ann,2.5,-3,66";
    assert_eq!(play_on_map(&reader(), z_up), (vec![[1.5, 2.0], [2.5, -3.0]], vec![]));
    assert_plain(&reader().column(Column::Y, "z"), &with_header("time,entity,x,z"));
    assert_eq!(assert_warns(with_header("time,entity,x,z"), "--up y"), PLAIN);
    assert_refused(&y_up, PLAIN, &["--up y needs x and z"]);
}

#[test]
fn rows_with_no_position_are_kept_as_absences() {
    for empty in [",", "NaN,NaN", "NULL,\\N"] {
        let file = format!("{PLAIN}0.25,ann,{empty}\n9,ann,{empty}\n0,bob,{empty}");
        let csv = assert_warns(file, "line 4 and 2 more");
        assert_eq!(csv, PLAIN.replace("0.5,", "0.25,ann,,\n0.5,"));
    }
    assert_refused(&reader(), format!("{PLAIN}1,ann,,3"), &["line 4", "x should be a number"]);
}

#[test]
fn a_column_that_does_not_tell_entities_apart_is_reported() {
    assert_warns("id,time,x,y\n1,0,1,1\n2,0.5,1,1", "--column entity=");
    assert_warns(PLAIN.replace("ann", "7.65612E+16"), "spreadsheet has rounded");
    let shared = "time,name,x,y\n0,Bot,1,1\n1,Bot,1,1\n0,Bot,2,2";
    assert_refused(&reader(), shared, &["\"Bot\"", "lines 2 and 4", "--column entity="]);
    for (one, other) in [("zoë", "Zoe\u{308}"), ("7", "7.0")] {
        let rows = format!("time,entity,x,y\n0,{one},1,1\n1,{one},1,1\n");
        assert_warns(format!("{rows}2,{other},1,1"), "two entities");
        assert!(read(&reader(), format!("{rows}1,{other},2,2")).1.is_empty());
    }
}

#[test]
fn roles_may_be_written_as_pandas_and_postgres_write_them() {
    let file = "time,entity,x,y,subscribes,publishes\n0,a,1,2,0.0,t";
    assert!(read(&reader(), file).0.ends_with("0,a,1,2,0,1\n"));
}
