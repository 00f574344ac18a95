//! Draws what one player has been sent, and passes on what it types.

use purview_client::{Client, ClientError, Event, Held, Replica};
use tokio::sync::mpsc;

use crate::board::{Cell, DOOR, GEM, HAS_GEM, SIZE, is_floor, middle};

pub(crate) async fn run(url: &str, player: u64) -> Result<(), ClientError> {
    let mut client = Client::connect(url, player).await?;
    let (keyboard, mut lines) = mpsc::unbounded_channel();
    std::thread::spawn(move || {
        std::io::stdin().lines().map_while(Result::ok).try_for_each(|line| keyboard.send(line))
    });
    println!("Type w, a, s and d to walk, or e beside the door, and then Enter.");
    loop {
        tokio::select! {
            line = lines.recv() => match line {
                Some(keys) => _ = client.input(keys).await,
                None => return Ok(()),
            },
            frame = client.next_frame() => {
                draw(client.replica());
                for event in frame?.events {
                    if let Event::Message(_, news) = event {
                        println!("{}", String::from_utf8_lossy(&news));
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
    let mut players = Vec::from_iter(replica.iter().filter(|it| it.entity != GEM).map(describe));
    players.sort();
    println!("in sight: {}", players.join(" "));
}

fn symbol(replica: &Replica, cell: Cell) -> char {
    match replica.iter().find(|held| held.at == middle(cell)).map(|held| held.entity) {
        Some(GEM) => '*',
        Some(player) => char::from_digit(player as u32, 10).unwrap_or('?'),
        None if cell == DOOR => '+',
        None if is_floor(cell) => '.',
        None => '#',
    }
}
