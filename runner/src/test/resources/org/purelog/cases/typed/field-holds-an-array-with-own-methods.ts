// An array with a method of its own is not of the standard type.
let searches = 0;

export class Guests {
  private invited: string[] = Object.assign(["ada"], { includes: () => searches++ > 0 });
  private seated: string[] = ["ada"];
  isInvited() { return this.invited.includes("ada"); } // expect: procedure
  isSeated() { return this.seated.includes("ada"); } // expect: observer
}
