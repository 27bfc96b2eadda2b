/** The room that a page leaves below itself for a notification, whose size VS Code does not tell. */

const CHARACTERS_PER_LINE = 48;
const LINE_PX = 22;
/** Padding, margins and the line that names the extension. */
const FRAME_PX = 70;
/** VS Code moves a warning out of sight after 18 s, and does not say so. */
const SHOWN_MS = 19_000;

export class NotificationRoom {
  /** In pixels. */
  height = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onChange: () => void) {}

  make(message: string, closed: Promise<void>): void {
    this.set(FRAME_PX + LINE_PX * Math.ceil(message.length / CHARACTERS_PER_LINE));
    const timer = (this.timer = setTimeout(() => this.set(0), SHOWN_MS));
    void closed.then(() => this.timer === timer && this.set(0));
  }

  private set(height: number): void {
    clearTimeout(this.timer);
    this.height = height;
    this.onChange();
  }
}
