interface Toast {
  readonly text: string;
  readonly isWarning: boolean;
}

const SHOWN_MS = 4000;

/** The outcome of the operator's last action. Good news goes by itself; a warning waits to be read. */
class Toasts {
  current: Toast | undefined = $state.raw();
  #timer: ReturnType<typeof setTimeout> | undefined;

  say(text: string): void {
    this.dismiss();
    this.current = { text, isWarning: false };
    this.#timer = setTimeout(() => this.dismiss(), SHOWN_MS);
  }

  warn(text: string): void {
    this.dismiss();
    this.current = { text, isWarning: true };
  }

  dismiss(): void {
    clearTimeout(this.#timer);
    this.current = undefined;
  }
}

export const toasts = new Toasts();
