/** The room that a page leaves below itself for a notification without buttons, which is one line high. */

const HEIGHT_PX = 56;
/** VS Code moves a warning out of sight after 18 s, and does not say so. */
const SHOWN_MS = 19_000;

export class NotificationRoom {
  /** In pixels. */
  height = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onChange: () => void) {}

  keepUntil(closed: Promise<void>): void {
    this.set(HEIGHT_PX);
    const timer = (this.timer = setTimeout(() => this.set(0), SHOWN_MS));
    void closed.then(() => this.timer === timer && this.set(0));
  }

  private set(height: number): void {
    clearTimeout(this.timer);
    this.height = height;
    this.onChange();
  }
}
