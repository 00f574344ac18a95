//! Two teams race to carry a gem through a door to the far wall. Only a player's own team is told
//! that it has the gem. A guard takes the gem back from a carrier whom it sees. A thief can hide from the guard and
//! the other team, but cannot score while hidden. Run each of these in a terminal of its own:
//!
//! ```sh
//! purview serve maps/heist.ron --radius 25 --max-speed 10 --look-ahead 0 --reach 0 --movement authority
//! cargo run -p purview-client --example heist -- authority
//! cargo run -p purview-client --example heist -- 1     # odd players are red, and even ones blue
//! cargo run -p purview-client --example heist -- 11    # 11 to 19 watch players 1 to 9
//! ```

mod authority;
mod guard;
mod player;
mod shared;

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut arguments = std::env::args().skip(1);
    let role = arguments.next();
    let url = arguments.next().unwrap_or("ws://127.0.0.1:7700".into());
    match role.as_deref().map(|role| (role, role.parse::<u8>())) {
        // `referee` is an alias.
        Some(("authority" | "referee", _)) => Ok(authority::run(&url).await?),
        Some((_, Ok(player @ (1..=9 | 11..=19)))) => Ok(player::run(&url, player.into()).await?),
        _ => Err("usage: heist authority|1..9|11..19 [URL]".into()),
    }
}
