//! A player's client: it draws the entities that it holds, and sends typed keys to the authority.

use purview_client::{Client, ClientError, Event, Held, Replica};
use tokio::sync::mpsc;

use crate::shared::{Cell, DOOR, GEM, GUARD, HAS_GEM, SIZE, THIEF, centre, is_floor};

pub(crate) async fn run(url: &str, player: u64) -> Result<(), ClientError> {
    let mut client = Client::connect(url, player).await?;
    let (keyboard, mut lines) = mpsc::unbounded_channel();
    std::thread::spawn(move || {
        for line in std::io::stdin().lines().map_while(Result::ok) {
            if keyboard.send(line).is_err() {
                break;
            }
        }
    });
    println!(
        "Type w, a, s and d to walk, h to hide or show, or e beside the door, and then Enter."
    );
    loop {
        tokio::select! {
            line = lines.recv() => match line {
                Some(keys) => {
                    client.input(keys).await;
                }
                None => return Ok(()),
            },
            frame = client.next_frame() => {
                draw(client.replica());
                for event in frame?.events {
                    if let Event::Message(_, text) = event {
                        println!("{}", String::from_utf8_lossy(&text));
                    }
                }
            }
        }
    }
}

fn draw(replica: &Replica) {
    for y in 0..SIZE[1] {
        println!("{}", String::from_iter((0..SIZE[0]).map(|x| symbol(replica, [x, y]))));
    }
    let describe = |held: &Held| {
        format!("{}{}", held.entity, if held.attribute(HAS_GEM).is_some() { "*" } else { "" })
    };
    let mut players =
        Vec::from_iter(replica.iter().filter(|held| held.class == THIEF).map(describe));
    players.sort();
    println!("in sight: {}", players.join(" "));
}

fn symbol(replica: &Replica, cell: Cell) -> char {
    match replica.iter().find(|held| held.at == centre(cell)).map(|held| held.entity) {
        Some(GEM) => '*',
        Some(GUARD) => 'G',
        Some(player) => char::from_digit(player as u32, 10).unwrap_or('?'),
        None if cell == DOOR => '+',
        None if is_floor(cell) => '.',
        None => '#',
    }
}
