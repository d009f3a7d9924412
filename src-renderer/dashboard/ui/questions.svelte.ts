interface Question {
  readonly title: string;
  readonly text: string;
  /** The words on the button that goes ahead. */
  readonly action: string;
}

/** Asks before something that cannot be undone. */
class Questions {
  current: (Question & { answer(isAgreed: boolean): void }) | undefined = $state.raw();

  confirm(question: Question): Promise<boolean> {
    return new Promise((resolve) => {
      const answer = (isAgreed: boolean): void => {
        this.current = undefined;
        resolve(isAgreed);
      };
      this.current = { ...question, answer };
    });
  }
}

export const questions = new Questions();
