//! Checks the ops, reports and records of `docs/rules.md` against the vectors in `docs/protocol.md`.

use std::sync::Arc;

use purview_protocol::*;

use crate::golden::{check, vector};

const AT: Point = [1.0, 2.0, 0.0];

#[test]
fn ops_match_their_vectors() {
    let rules = vec![AttributeRule::new(3).team(), AttributeRule::new(8).group(1).within(2.0)];
    let stealth = vec![
        Op::SetVisibility(9, Visibility::default().range(2.0).stealth(1).detection(6)),
        Op::SetGroups(Member::Entity(9), vec![(1, 42)]),
        Op::SetGroups(Member::Player(7), Vec::new()),
        Op::SetAttributeRules(1, rules),
    ];
    let fog = vec![
        Op::SetRemembered(1, true),
        Op::Forget(7),
        Op::Spectate(7, Some(Spectated::Player(8))),
        Op::Spectate(7, Some(Spectated::Team(2))),
        Op::Spectate(7, None),
    ];
    let flash = Emission::new(1, AT, "hi").sight().range(4.0).reach(2.0).position_unit(1.0);
    let questions = vec![
        Op::ask(1, Question::HeldBy(7)),
        Op::ask(2, Question::Holders(9)),
        Op::ask(3, Question::Sight(1, [[0.0; 3], AT])),
        Op::track(9, Tracking::default().holders()),
        Op::track(9, Tracking::default().sight().classes([3])),
    ];
    let cases = [
        ("stealth", Request::Batch(13, stealth)),
        ("fog", Request::Batch(14, fog)),
        ("flash", Request::Batch(15, vec![Op::EmitAt(flash.into())])),
        ("questions", Request::Batch(16, questions)),
    ];
    for (name, request) in cases {
        check(name, &request.encode());
        assert_eq!(Request::decode(&vector(name)), Ok(request));
    }
}

#[test]
fn reports_match_their_vectors() {
    let cases = [
        ("held", Report::Answer(1, Answer::Entities(vec![9, 10]))),
        ("holders", Report::Answer(2, Answer::Players(vec![7]))),
        ("clear", Report::Answer(3, Answer::Sight(true))),
        ("spotted", Report::SightChanged { eye: 9, entity: 10, sees: true }),
        ("dropped", Report::HolderChanged { entity: 9, player: 7, holds: false }),
    ];
    for (name, report) in cases {
        let notice = Notice::Report(report);
        check(name, &notice.encode());
        assert_eq!(Notice::decode(&vector(name)), Ok(notice));
    }
}

#[test]
fn a_question_or_an_answer_from_a_later_release_is_skipped() {
    assert_eq!(Request::decode(&[6, 1, 1, 32, 2, 1, 99]), Ok(Request::Batch(1, vec![Op::Other])));
    assert_eq!(Notice::decode(&[3, 10, 1, 99, 5]), Ok(Notice::Other));
}

fn remembering_client() -> Replica {
    let mut client = Replica::new(Precision::at_most(0.25));
    client.apply(&vector("frame 1")).unwrap();
    let events = client.apply(&vector("remember")).unwrap().events;
    assert_eq!(events[2..], [Event::Remember(9), Event::Remember(12)]);
    client
}

#[test]
fn memories_match_their_vectors() {
    let mut server = Replicator::new(1000).version(VERSION);
    let mut channels = [Channel::new(9, 1, [4, 8, 0]), Channel::new(10, 0, [-1, 0, 0])];
    let mut well = Channel::new(12, 0, [-1, 0, 0]);
    well.set_name("well");
    channels[0].set_attribute(3, Some(b"hi"));
    channels[0].set_attribute(4, Some(b"secret"));
    server.enter(0, 1 << 3, true);
    server.enter(1, u64::MAX, false);
    server.frame(5, &channels, []);
    server.leave(1, LeaveReason::OutOfView);
    server.leave(0, LeaveReason::OutOfView);
    server.remember(Arc::new(well), u64::MAX);
    server.remember(Arc::new(channels[0].clone()), 1 << 3);
    check("remember", &server.frame(6, &channels, []).unwrap());
    channels[0].publish([0; 3], false);
    server.enter(0, 0, false);
    server.forget(9);
    check("forget", &server.frame(7, &channels, []).unwrap());

    let mut client = remembering_client();
    let memories = client.memories().map(|it| (it.class, &*it.name, it.at, it.attribute(3)));
    let expected = [(1, "", AT, Some(&b"hi"[..])), (0, "well", [-0.25, 0.0, 0.0], None)];
    assert_eq!(Vec::from_iter(memories), expected);
    let events = client.apply(&vector("forget")).unwrap().events;
    assert_eq!(events, [Event::Forget(9), Event::Enter { entity: 9, at: [0.0; 3] }]);
}

#[test]
fn a_memory_with_a_rotation_matches_its_vector() {
    let rotation = Some(Rotation::AboutY(std::f64::consts::PI));
    let mut server = Replicator::new(1000).version(VERSION);
    server.frame(6, &[], []);
    let mut state = Channel::new(9, 0, [0; 3]);
    state.publish_rotation(rotation);
    server.remember(Arc::new(state), 0);
    check("facing memory", &server.frame(7, &[], []).unwrap());

    let mut client = remembering_client();
    assert_eq!(client.remembered(9).unwrap().rotation(), None);
    assert_eq!(client.apply(&vector("facing memory")).unwrap().events, [Event::Remember(9)]);
    assert_eq!(client.remembered(9).unwrap().rotation(), rotation);
}

#[test]
fn a_memory_may_lack_fields_or_have_more() {
    let mut client = remembering_client();
    let events = client.apply(&vector("later memory")).unwrap().events;
    assert_eq!(events, [Event::Remember(11), Event::Forget(12)]);
    let no_fields = [0, 1, 15, 0, 15, 1, 1];
    assert_eq!(client.apply(&no_fields).unwrap().events, [Event::Remember(0), Event::Forget(0)]);
    assert!(matches!(client.apply(&vector("later memory")), Err(ProtocolError::Broken(_))));
}

#[test]
fn a_baseline_or_a_lost_connection_ends_the_memories_that_it_lacks() {
    let mut client = remembering_client();
    let only_memories = [&[0, 6], &vector("remember")[4..]].concat();
    assert_eq!(client.rebase(&only_memories).unwrap().events, []);
    let forgets = [Event::Forget(9), Event::Forget(12)];
    assert_eq!(client.clone().clear().events, forgets);
    assert_eq!(client.rebase(&vector("baseline")).unwrap().events[..2], forgets);
}

#[test]
fn the_smallest_budget_sends_a_memory_in_each_frame_and_then_ready() {
    let mut server = Replicator::new(1).version(VERSION);
    let mut client = Replica::new(Precision::at_most(0.25));
    for entity in [1, 2] {
        server.remember(Arc::new(Channel::new(entity, 0, [0; 3])), 0);
    }
    let mut events = |tick| client.apply(&server.frame(tick, &[], []).unwrap()).unwrap().events;
    assert_eq!(events(1), [Event::Remember(1)]);
    assert_eq!(events(2), [Event::Remember(2), Event::Ready]);
}
